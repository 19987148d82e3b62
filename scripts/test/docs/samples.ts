import ts from "typescript";

const FENCE = /^( *)(`{3,})(.*)\n([\s\S]*?)^\1\2 *$/gm;
const MARK = /^\/\/ *=>/;

/** The TypeScript blocks of a page: the line of each one's fence, its code, and its `file=NAME` if it has one. */
export function samplesOf(markdown) {
  const text = markdown.replaceAll("\r\n", "\n");
  return [...text.matchAll(FENCE)].flatMap(({ 1: indent, 3: info, 4: body, index }) => {
    const [language, ...attributes] = info.trim().split(/\s+/);
    if (language !== "ts" && language !== "typescript") return [];
    const line = text.slice(0, index).split("\n").length;
    const file = attributes.length === 1 ? /^file=(\w[\w.-]*(?:\/\w[\w.-]*)*)$/.exec(attributes[0])?.[1] : undefined;
    if (attributes.length > 0 && !file) throw new Error(`line ${line}: expected \`\`\`ts or \`\`\`ts file=NAME`);
    return [{ line, file, code: body.replace(new RegExp(`^${indent}`, "gm"), "") }];
  });
}

/** Turns each `expression; // => value` into a call of `shows`, and lists their lines. No line moves. */
export function withAssertions(code) {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const lineAt = (position) => source.getLineAndCharacterOfPosition(position).line + 1;
  const edits = [];
  const visit = (node) => {
    const comment = ts.isExpressionStatement(node) && ts.getTrailingCommentRanges(code, node.end)?.[0];
    const remark = comment ? code.slice(comment.pos, comment.end) : "";
    if (MARK.test(remark)) {
      const line = lineAt(comment.pos);
      edits.push({ line, from: node.getStart(), to: node.getStart(), text: `shows(${line}, ` });
      edits.push({ line, from: node.expression.end, to: comment.end, text: `, (${remark.replace(MARK, "")}));` });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  let result = code;
  for (const { from, to, text } of edits.sort((a, b) => b.from - a.from))
    result = result.slice(0, from) + text + result.slice(to);
  // A mark that follows no expression is listed too, and so is reported as never checked.
  const lines = code.split("\n").flatMap((text, index) => (/\/\/ *=>/.test(text) ? [index + 1] : []));
  return { code: result, lines };
}
