import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { listOf } from '../../kit/text/numbers';
import type { Drawing } from './draw-figure';
import { LOADED_FONT } from './font';

/** Plotly puts these round a superscript. */
const ZERO_WIDTH_SPACES = /\u200b/g;

function parsed(svg: string): Element {
  const source = svg.replace(ZERO_WIDTH_SPACES, '').normalize();
  const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
  // svg2pdf measures text with the page's font of this name, and sets it in the PDF's.
  root.setAttribute('font-family', LOADED_FONT);
  for (const element of root.querySelectorAll<SVGElement>('text[style], tspan[style]')) {
    // The PDF has one face of the font, and svg2pdf misreads the relative size of a subscript.
    const { style } = element;
    style.fontWeight = style.fontStyle = '';
    if (!style.fontSize.endsWith('%')) continue;
    const full = parseFloat(element.closest('text')!.style.fontSize);
    style.fontSize = `${(full * parseFloat(style.fontSize)) / 100}px`;
  }
  return root;
}

/** One page of the figure's size, with shapes as vectors and text as text. `font` is in base 64. */
export async function pdfOf({ svg, caption, width, height }: Drawing, font: string): Promise<Blob> {
  const pdf = new jsPDF({
    unit: 'mm',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    putOnlyUsedFonts: true,
  });
  pdf.addFileToVFS('Inter.ttf', font);
  pdf.addFont('Inter.ttf', LOADED_FONT, 'normal');
  const { metadata } = pdf.setFont(LOADED_FONT).getFont();
  const root = parsed(svg);
  // jsPDF would drop a letter that the font lacks, and the rest of its name, without a word.
  const words = Array.from(root.querySelectorAll('text'), ({ textContent }) => textContent);
  const missing = [...new Set(words.join('').replace(/[\t\n\r]/g, ''))].filter(
    (letter) => letter.length > 1 || !metadata.characterToGlyph(letter.charCodeAt(0)),
  );
  if (missing.length > 0)
    throw new Error(`Its font lacks ${listOf(missing)}. SVG and PNG can show any letter.`);
  pdf.setProperties({ title: root.querySelector('title')!.textContent, subject: caption });
  await svg2pdf(root, pdf, { width, height });
  return pdf.output('blob');
}
