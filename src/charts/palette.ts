// Every mark carries a light theme's colour, so that a saved chart needs no stylesheet.
// It also carries a class, by which charts.css gives it the editor's colour instead.
import type { DotOptions, SymbolName } from '@observablehq/plot';

const COLOURS = {
  blue: '#0b66c3',
  orange: '#c75300',
  green: '#2e7d32',
  purple: '#7b3fb0',
  red: '#c62828',
  plain: 'currentColor',
};

type Colour = keyof typeof COLOURS;

/** A series, whose shape tells it apart without colour. */
export interface Style {
  colour: Colour;
  symbol?: SymbolName;
  r?: number;
}

export const filled = (colour: Colour): { fill: string; className: string } => ({
  fill: COLOURS[colour],
  className: `glb-fill-${colour}`,
});

export const stroked = (colour: Colour): { stroke: string; className: string } => ({
  stroke: COLOURS[colour],
  className: `glb-stroke-${colour}`,
});

export const dotted = ({ colour, symbol, r = 3.2 }: Style): DotOptions => ({ ...filled(colour), symbol, r });
