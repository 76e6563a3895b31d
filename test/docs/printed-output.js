// A page quotes some lines of what an example prints, in order. A line that ends in … is only a line's start.

const NUMBER = /\d+(?:\\\.\d+)?/g;

/** The line with any numbers, and with columns of any width. */
function shape(line) {
  const start = line
    .replace(/ …$/, '')
    .trim()
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(NUMBER, '[\\d.]+')
    .replace(/ +/g, ' +');
  return new RegExp(`^ *${start}${line.endsWith(' …') ? '(?!\\S)' : '$'}`);
}

/** The quoted lines with the numbers of this output. Throws if one of them was not printed in any form. */
export function asPrinted(quoted, output) {
  let rest = output.split('\n');
  return quoted.replace(/^.+$/gm, (line) => {
    // Rows of a table may differ only in their numbers, so the one that shares the most words is meant.
    const words = line.trim().split(/ +/);
    const shared = (other) =>
      other
        .trim()
        .split(/ +/)
        .filter((word, i) => word === words[i]).length;
    const [found] = rest.filter((other) => shape(line).test(other)).sort((a, b) => shared(b) - shared(a));
    if (found === undefined) throw new Error(`The page quotes\n${line}\nbut the example printed\n${output}`);
    rest = rest.slice(rest.indexOf(found) + 1);
    return shape(line).exec(found)[0] + (line.endsWith(' …') ? ' …' : '');
  });
}
