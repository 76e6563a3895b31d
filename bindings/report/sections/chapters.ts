// Numbered chapters and their table of contents.
import { markup, type Content, type Markup } from '../html.js';

export interface Part {
  title: string;
  content?: Content;
}

export interface Chapter extends Part {
  id: string;
  isAppendix?: boolean;
  /** They follow its content. One with nothing to say is left out. */
  parts?: readonly Part[];
}

const isEmpty = (content: Content): boolean => (Array.isArray(content) ? content.every(isEmpty) : !content);

/** The contents, and then each chapter that has anything to say. */
export function withContents(given: readonly Chapter[]): Markup {
  const counts = { chapters: 0, appendices: 0 };
  const chapters = given
    .map((chapter) => ({
      ...chapter,
      parts: (chapter.parts ?? []).filter(({ content }) => !isEmpty(content)),
    }))
    .filter(({ content, parts }) => parts.length > 0 || !isEmpty(content))
    .map(({ parts, isAppendix, ...chapter }) => {
      const number = isAppendix ? String.fromCharCode(65 + counts.appendices++) : String(++counts.chapters);
      return {
        ...chapter,
        label: isAppendix ? `Appendix ${number}` : number,
        parts: parts.map((part, i) => ({
          ...part,
          id: `${chapter.id}-${i + 1}`,
          label: `${number}.${i + 1}`,
        })),
      };
    });
  const heading = ({ label, title }: { label: string; title: string }): Markup =>
    markup`<span class="label">${label}</span> ${title}`;
  const link = (entry: { id: string; label: string; title: string }): Markup =>
    markup`<a href="#${entry.id}">${heading(entry)}</a>`;
  const entries = chapters.map(
    (chapter) =>
      markup`<li>${link(chapter)}${chapter.parts.length > 0 && markup`<ol>${chapter.parts.map((part) => markup`<li>${link(part)}</li>`)}</ol>`}</li>\n`,
  );
  const bodies = chapters.map(
    (chapter) =>
      markup`<section id="${chapter.id}"><h2>${heading(chapter)}</h2>\n${chapter.content}${chapter.parts.map((part) => markup`<h3 id="${part.id}">${heading(part)}</h3>\n${part.content}`)}</section>\n`,
  );
  return markup`<nav id="contents"><h2>Contents</h2><ol><li><a href="#summary">Summary</a></li>${entries}</ol></nav>\n${bodies}`;
}
