import type { Page } from '@playwright/test';
import { cellPoint, enter, settled } from './app';
import { drag, drawEdge, middleOf, typeWeight, type Spot } from './canvas';
import { expect } from './fixture';

/** Gives an answer, and has it checked. */
export type Answer = (page: Page) => Promise<unknown>;
type Gesture = (page: Page) => Promise<unknown>;

const card = (page: Page) => page.getByRole('region', { name: 'Lesson' });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

/** Where the canvas has drawn a node, or the middle of an edge. */
async function placeOf(page: Page, source: number, target?: number): Promise<Spot> {
  const selector = target
    ? `edge[kind="edge"][from="${source}"][to="${target}"]`
    : `node[kind="node"][ref="${source}"]`;
  const find = () =>
    page.locator('.graph-canvas').evaluate((canvas, selector) => {
      const [element] = canvas['_cyreg'].cy.$(selector);
      const place = element?.isNode() ? element.renderedPosition() : element?.renderedMidpoint();
      const { left, top } = canvas.getBoundingClientRect();
      return place && { x: left + place.x, y: top + place.y };
    }, selector);
  await expect.poll(find).toBeTruthy();
  return find();
}

const choose =
  (label: string): Answer =>
  (page) =>
    card(page).getByRole('button', { name: label, exact: true }).click();
const type =
  (text: string): Answer =>
  (page) =>
    enter(page, 'Your answer', text);
const act =
  (...gestures: Gesture[]): Answer =>
  async (page) => {
    for (const gesture of gestures) {
      await settled(page);
      await gesture(page);
    }
    await press(page, 'Check');
  };

const startOver: Gesture = (page) => press(page, 'Start over');
const remove: Gesture = (page) => press(page, 'Delete');
const add =
  (text: string): Gesture =>
  (page) =>
    enter(page, 'Added weight', text);
const horizon =
  (text: string): Gesture =>
  (page) =>
    enter(page, 'Horizon', text);
const draw =
  (source: number, target: number): Gesture =>
  async (page) =>
    drawEdge(page, await placeOf(page, source), await placeOf(page, target));
const weigh =
  (source: number, target: number, text: string): Gesture =>
  async (page) =>
    typeWeight(page, await placeOf(page, source, target), text);
const clickEdge =
  (source: number, target: number): Gesture =>
  async (page) => {
    const { x, y } = await placeOf(page, source, target);
    await page.mouse.click(x, y);
  };
const clickCell =
  (size: number, source: number, target: number, name = 'Edge centrality matrix'): Gesture =>
  async (page) => {
    const { x, y } = await cellPoint(page, name, size, source, target);
    await page.mouse.click(x, y);
  };
const slide =
  (pixels: number): Gesture =>
  async (page) => {
    await expect(page.locator('.js-plotly-plot')).toBeVisible();
    const thumb = await middleOf(page.getByRole('slider', { name: 'Added weight' }));
    await drag(page, thumb, { x: thumb.x + pixels, y: thumb.y });
  };
const smallestEigenvalue: Gesture = (page) =>
  page.getByRole('combobox', { name: 'Metric' }).selectOption('min-eigenvalue');
const outputs =
  (names: string): Gesture =>
  async (page) => {
    await press(page, 'Control all nodes');
    await page.getByRole('textbox', { name: 'Output nodes' }).fill(names);
    await press(page, 'Choose');
  };
const REMOVAL = 'Effect of removal';
const removalScore: Gesture = async (page) => {
  await press(page, 'View');
  await page.getByRole('combobox', { name: 'Edge score' }).selectOption('removal');
  await page.keyboard.press('Escape');
};
const onlyFirstInput: Gesture = async (page) => {
  await press(page, 'View');
  await press(page, 'Only u1');
  await page.keyboard.press('Escape');
};

/** For each step of each lesson, a plausible wrong answer and then a right one. */
export const ANSWERS: Record<string, [wrong: Answer, right: Answer][]> = {
  reachability: [
    [type('1.3'), type('0.4')],
    [choose('Nodes 1, 2 and 3'), choose('Nodes 1 and 2')],
    [act(draw(4, 2)), act(startOver, draw(5, 1))],
    [choose('2 and 1'), choose('1 and 1')],
    [act(horizon('3')), act(horizon('4'))],
  ],
  energy: [
    [type('2'), type('4')],
    [type('0.04'), type('25')],
    [act(weigh(2, 3, '1.6')), act(weigh(2, 3, '0.8'))],
    [choose('Both take the same'), choose('1 and 1')],
  ],
  metrics: [
    [choose('About a quarter'), choose('Hardly any')],
    [type('52.4'), type('1/0.0207')],
    [type('8'), type('64')],
    [act(weigh(1, 2, '1')), act(startOver, weigh(3, 4, '0.3'))],
  ],
  slope: [
    [act(clickCell(6, 1, 5)), act(clickCell(6, 5, 1))],
    [type('0.0138'), type('0.0276')],
    [act(slide(10)), act(slide(110))],
    [act(clickCell(6, 4, 5)), act(smallestEigenvalue, clickCell(6, 4, 5))],
  ],
  inputs: [
    [choose('2 → 3'), choose('1 → 2')],
    [act(onlyFirstInput, clickCell(6, 3, 4)), act(clickCell(6, 1, 2))],
    [type('0.357'), type('0.9')],
    [type('2.17'), type('3.98')],
  ],
  outputs: [
    [type('3'), type('2')],
    [act(outputs('2, 3, 4')), act(startOver, outputs('1, 2, 4'))],
    [type('0.55'), type('1/0.55')],
    [choose('4 → 5'), choose('3 → 4')],
  ],
  'stem-buds': [
    [choose('1 → 3'), choose('3 → 4')],
    [choose('1 → 4'), choose('1 → 5')],
    [act(clickEdge(6, 4), remove, draw(6, 2)), act(clickEdge(6, 2), remove, draw(6, 3))],
    [choose('All over the matrix'), choose('On the same diagonals')],
  ],
  cycles: [
    [choose('4 → 1'), choose('1 → 3')],
    [type('1.9'), type('2.5')],
    [act(add('2')), act(add('1.85'))],
    [act(add('2.5')), act(add('-2.5'))],
  ],
  'first-order': [
    [choose('It stays the same'), choose('It rises')],
    [act(clickCell(4, 3, 4), add('1')), act(clickCell(4, 2, 1), add('1'))],
    [choose('0.2'), choose('0.8')],
  ],
  removal: [
    [choose('1 → 3'), choose('1 → 2')],
    [type('1.3'), type('0.65')],
    [act(removalScore, clickCell(4, 2, 4, REMOVAL)), act(clickCell(4, 3, 4, REMOVAL))],
    [choose('2 → 3'), choose('1 → 3')],
  ],
  attacker: [
    [choose('You'), choose('The attacker')],
    [act(clickEdge(2, 3)), act(clickEdge(1, 2))],
    [act(add('-0.4')), act(startOver, weigh(4, 5, '0.5'))],
    [choose('All on weakening 4 → 5'), choose('All on strengthening 1 → 2')],
  ],
};
