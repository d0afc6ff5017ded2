/**
 * Every colour is defined here. Canvases read it directly, and style sheets through variables of
 * the same names.
 */
export const LIGHT = {
  page: '#f3f4f7',
  surface: '#ffffff',
  raised: '#ffffff',
  line: '#dfe2e8',
  outline: '#8a92a1',
  ink: '#171b24',
  muted: '#59616f',
  accent: '#5b3fd0',
  accentSoft: '#eeeafd',
  onAccent: '#ffffff',
  control: '#0a7566',
  malicious: '#b81d72',
  good: '#1a7040',
  warning: '#8a5200',
  warningSoft: '#fff4dd',
  danger: '#bb2525',
  /**
   * These run from most negative to most positive. Colour-blind people can tell blue from orange.
   */
  diverging: ['#123f8c', '#3f7fca', '#9cc0e6', '#e4e5e9', '#f6bd88', '#e2762b', '#973305'],
  /**
   * Groups of nodes take these colours in turn. They are muted, so that they do not compete with
   * the scale.
   */
  groups: [
    '#6fae9b',
    '#b592c4',
    '#c9b458',
    '#d48a96',
    '#7fa3b8',
    '#9db56b',
    '#b39479',
    '#8f8fd1',
    '#5fb7c4',
    '#a0a0a0',
  ],
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  page: '#0e1116',
  surface: '#161a21',
  raised: '#1f242d',
  line: '#2c323d',
  outline: '#737d8e',
  ink: '#e9ecf2',
  muted: '#a0a9b8',
  accent: '#ad9bff',
  accentSoft: '#2b2650',
  onAccent: '#14102e',
  control: '#45cdb6',
  malicious: '#ff80bf',
  good: '#63cf92',
  warning: '#f2bd5c',
  warningSoft: '#342a15',
  danger: '#ff8b8b',
  diverging: ['#a8d4ff', '#559be6', '#33608f', '#383d47', '#8f5a2e', '#e58a3a', '#ffd09a'],
  groups: [
    '#4f8f7c',
    '#9672a6',
    '#a08d3a',
    '#b06875',
    '#5d8298',
    '#7a924b',
    '#92745a',
    '#7070b3',
    '#3f95a2',
    '#808080',
  ],
};

export function groupColor(group: number, { groups }: Palette): string {
  return groups[group % groups.length];
}

export const FONT = '"Inter Variable", Inter, system-ui, sans-serif';
