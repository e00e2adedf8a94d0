// Turns a page of docs/ into MDX. CONTRIBUTING.md lists what a page may hold.
import { posix } from 'node:path';
import type { Code, Root, RootContent } from 'mdast';
import { remark } from 'remark';
import gfm from 'remark-gfm';
import mdx from 'remark-mdx';
import { visit } from 'unist-util-visit';
import { listFiles } from './registry.ts';

interface Page {
  /** Its path in docs/, without `.md`. */
  name: string;
  group: string;
  markdown: string;
}

type File = [name: string, text: string];

/** The way from a generated page to the showcase's source, and to docs/. */
const SOURCE = '../..';
const DOCS = '../../../../../docs';

const idOf = (name: string): string => name.replace('/', '-');
const titleOf = ({ markdown }: Page): string => /^# (.*)/.exec(markdown)![1]!;
const parse = (markdown: string): Root => remark().use(gfm).parse(markdown);
const jsx = (value: string): RootContent => ({ type: 'html', value });

/** A link to a page or a story becomes its Storybook path, which `Link` completes. */
function toStorybookPath(url: string, page: string): string {
  if (url.startsWith('story:')) return `/story/${url.slice('story:'.length)}`;
  const match = /^(?:([\w./-]+)\.md)?(#.+)?$/.exec(url);
  if (!match)
    throw new Error(`docs/${page}.md links to ${url}, which the Storybook does not have.`);
  const [, file, hash = ''] = match;
  return `/docs/${idOf(file ? posix.join(page, '..', file) : page)}--docs${hash}`;
}

function renderPageLinks(previous: Page | undefined, next: Page | undefined): RootContent {
  const link = (label: string, page: Page | undefined): string =>
    page
      ? `<Link href="/docs/${idOf(page.name)}--docs"><small>${label}</small> ${titleOf(page)}</Link>`
      : '';
  return jsx(
    `<nav className="page-links" aria-label="Pages">${link('Previous', previous)}${link('Next', next)}</nav>`,
  );
}

/** Returns the page's `.mdx` file, and then a module for each code block that is a demo. */
export function toMdx(current: Page, previous: Page | undefined, next: Page | undefined): File[] {
  const { name: page, group, markdown } = current;
  const id = idOf(page);
  const modules: File[] = [];
  const imports: string[] = [];
  /** What a `tailwind`, `beside` or `address` comment asks for the next demo. */
  let demoProps = '';

  function importFrom(path: string): string {
    const name = `Import${imports.length}`;
    imports.push(`import ${name} from '${path}';`);
    return name;
  }

  /** Runs a module's default export. Each of `files` is a name, and an expression for its text. */
  function renderDemo(path: string, files: File[]): RootContent {
    const list = files.map(([name, code]) => `{ name: '${name}', code: ${code} }`);
    const demo = jsx(`<Demo ${demoProps} files={[${list.join()}]}><${importFrom(path)} /></Demo>`);
    demoProps = '';
    return demo;
  }

  function renderComment(comment: string): RootContent[] {
    const [, kind, text = ''] = /^<!-- (\w+):? ?(.*?) ?-->$/.exec(comment) ?? [];
    if (kind === 'tailwind' || kind === 'beside') demoProps = kind;
    if (kind === 'address') demoProps = `address="${text}"`;
    if (kind === 'storybook') return parse(text).children;
    if (kind !== 'demo') return [];
    const files = listFiles(posix.basename(page)).map((name): File => [
      name,
      importFrom(`${SOURCE}/${page}/${name}?raw`),
    ]);
    return [renderDemo(`${SOURCE}/${page}/Demo`, files)];
  }

  /** A `text` block is the compile error of the block before it. */
  function renderCode({ lang, value }: Code, following: RootContent | undefined): RootContent[] {
    if (lang === 'text') return [];
    const code = JSON.stringify(`${value}\n`);
    const [, name] = /^export default function (\w+)/m.exec(value) ?? [];
    if (!name) {
      const error = following?.type === 'code' && following.lang === 'text' ? following.value : '';
      return [
        jsx(`<CodeBlock language="${lang}" code={${code}} error={${JSON.stringify(error)}} />`),
      ];
    }
    const file = `${id}.demo${modules.length}.tsx`;
    const panels = `import { Orders, Refunds, Visits } from '${SOURCE}/screens/store';\n`;
    modules.push([file, demoProps === 'beside' ? panels + value : value]);
    return [renderDemo(`./${file}`, [[`${name}.tsx`, code]])];
  }

  const tree = parse(markdown);
  tree.children = tree.children.flatMap((node, index, nodes) => {
    if (node.type === 'html') return renderComment(node.value);
    return node.type === 'code' ? renderCode(node, nodes[index + 1]) : node;
  });
  tree.children.push(renderPageLinks(previous, next));
  const sections = tree.children.filter((node) => node.type === 'heading' && node.depth === 2);
  if (sections.length >= 3) {
    tree.children.splice(1, 0, jsx(`<PhoneContents path="/docs/${id}--docs" />`));
  }
  visit(tree, (node, index, parent) => {
    // A recipe's files are in its demo, so the link to its folder is only text here.
    if (node.type === 'link' && node.url.includes('/src/recipes/'))
      parent!.children.splice(index!, 1, ...node.children);
    else if (node.type === 'link') node.url = toStorybookPath(node.url, page);
    // Storybook 10.6 leaves inline code out of a heading when it indexes it.
    if (node.type === 'inlineCode' && parent?.type === 'heading') {
      parent.children[index!] = { type: 'text', value: node.value };
    }
    if (node.type === 'image') {
      const source = importFrom(`${DOCS}/${node.url}?url&no-inline`);
      parent!.children[index!] = jsx(`<img alt=${JSON.stringify(node.alt)} src={${source}} />`);
    }
  });

  const text = [
    "import { Meta } from '@storybook/addon-docs/blocks';",
    "import { CodeBlock } from '../CodeBlock.tsx';",
    "import { Demo } from '../Demo.tsx';",
    "import { Link } from '../Link.tsx';",
    "import { PhoneContents } from '../PhoneContents.tsx';",
    ...imports,
    `\n<Meta id="${id}" title="${group}/${titleOf(current)}" />\n`,
    remark().use(gfm).use(mdx).stringify(tree),
  ];
  return [[`${id}.mdx`, text.join('\n')], ...modules];
}
