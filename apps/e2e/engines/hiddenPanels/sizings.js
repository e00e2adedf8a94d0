// The ways that apps size a panel and its ancestors. Each value is the classes of one element, from
// sizings.css: the frame round the set, the set, its PanelList, each panel, and the panel's content.
const flexChain = { frame: 'tall', set: 'full column', list: 'grow column' };
const scrolls = 'full scrolls';

export const sizings = {
  'a fixed height inside': { content: 'short scrolls' },
  'data-height="fill"': { frame: 'tall', content: scrolls, props: { 'data-height': 'fill' } },
  'data-height="fill", with the panel scrolling': {
    frame: 'tall',
    panel: 'scrolls',
    props: { 'data-height': 'fill' },
  },
  'data-height="fill", vertical': {
    frame: 'tall',
    content: scrolls,
    props: { 'data-height': 'fill', orientation: 'vertical' },
  },
  'a panel with a fixed height': { panel: 'short padded', content: scrolls },
  'a panel that scrolls by itself': { ...flexChain, panel: 'grow scrolls' },
  'a panel with max-height': { panel: 'limited column', content: 'grow scrolls' },
  'a panel with min-height': { ...flexChain, panel: 'at-least-full', content: 'short scrolls' },
  'a chain of percentages': {
    frame: 'tall',
    set: 'full',
    list: 'full',
    panel: 'full',
    content: scrolls,
  },
  'a chain of flex columns': { ...flexChain, panel: 'grow column padded', content: 'grow scrolls' },
  'a flex row with a gap': { ...flexChain, list: 'grow row', panel: 'grow', content: scrolls },
  'a grid with a gap': { ...flexChain, list: 'grow grid', panel: 'grow', content: scrolls },
  'an absolute panel': { ...flexChain, list: 'grow relative', panel: 'absolute', content: scrolls },
  'a card with a transform': { frame: 'card transformed', content: 'short scrolls' },
  'a right-to-left card with a transform': {
    dir: 'rtl',
    frame: 'card transformed',
    content: 'short scrolls',
  },
  'a scrolling card with a filter': {
    frame: 'card tall scrolls filtered',
    content: 'short scrolls',
  },
  'a frame that fits its content': {
    frame: 'fitted',
    panel: 'padded',
    content: 'short narrow scrolls',
  },
};
