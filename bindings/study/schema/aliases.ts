// YAML's aliases, allowed in any number as long as the study would be of a legal size with all of them written out.
import { isAlias, isCollection, isNode, isPair, type Document, type Node } from 'yaml';
import { LIMITS } from '../../common/limits.js';

export interface TextFault {
  offset: number;
  message: string;
}

/** Puts each anchor's node in the place of its aliases, so that `toJS` meets none. Gives the first that is at fault. */
export function inlineAliases(document: Document): TextFault | undefined {
  /** An anchor has no size until its node has ended. */
  const anchors = new Map<string, { node: Node; size?: number }>();
  /** About the least number of characters that the study so far would take. */
  let total = 0;
  let fault: TextFault | undefined;

  const inline = (node: unknown): unknown => {
    if (isPair(node)) return Object.assign(node, { key: inline(node.key), value: inline(node.value) });
    if (fault || !isNode(node)) return node;
    const [start, end] = node.range ?? [0, 0];
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      total += anchor?.size ?? 0;
      const problem = !anchor
        ? `expected an anchor &${node.source} before it, found none`
        : anchor.size === undefined
          ? 'it lies inside its own anchor'
          : total > LIMITS.studyBytes &&
            `expected a study of at most ${LIMITS.studyBytes / 1024 / 1024} MiB with its aliases written out, found more`;
      if (problem) fault = { offset: start, message: `the alias *${node.source}: ${problem}` };
      return anchor?.node;
    }
    const [entry, before] = [{ node } as { node: Node; size?: number }, total];
    if (node.anchor) anchors.set(node.anchor, entry);
    if (isCollection(node)) node.items = node.items.map(inline) as typeof node.items;
    total += isCollection(node) ? 2 : end - start + 1;
    entry.size = total - before;
    return node;
  };
  inline(document.contents);
  return fault;
}
