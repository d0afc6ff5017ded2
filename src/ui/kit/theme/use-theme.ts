import { useLayoutEffect } from 'react';
import { useKitEnvironment } from '../environment';
import { useMediaQuery } from '../hooks/use-media-query';
import { DARK, LIGHT, type Palette } from './palette';

const PRESENTATION_SCALE = 1.25;

export function usePalette(): Palette {
  const { theme } = useKitEnvironment();
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  return theme === 'dark' || (theme === 'system' && systemIsDark) ? DARK : LIGHT;
}

/** The factor by which to scale type and lines in drawings that CSS does not size. */
export function useTypeScale(): number {
  const large = useMediaQuery('(min-width: 1700px) and (min-height: 900px)');
  const { presenting } = useKitEnvironment();
  return (presenting ? PRESENTATION_SCALE : 1) * (large ? 1.125 : 1);
}

/** Hands the palette and the type scale to the style sheets. */
export function useThemeVariables(): void {
  const palette = usePalette();
  const scale = useTypeScale();
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    for (const [name, color] of Object.entries(palette)) {
      if (typeof color === 'string')
        style.setProperty(`--${name.replace(/[A-Z]/, '-$&').toLowerCase()}`, color);
    }
    style.colorScheme = palette === DARK ? 'dark' : 'light';
    style.fontSize = `${100 * scale}%`;
  }, [palette, scale]);
}
