import Handlebars from "handlebars";
import { type Origin, templateError } from "../errors.js";
import type { SourceFile } from "../templates.js";
import { HELPERS } from "./helpers.js";

type Node = hbs.AST.Node;
type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;
type PartialCall = hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement;

/** A partial that the including template gives: its block, or an inline one, whose name starts with a capital. */
const GIVEN_PARTIAL = /^(@partial-block|[A-Z]\w*)$/;

function originOf({ loc }: Node): Origin {
  return { file: loc.source, line: loc.start.line };
}

function helperCall(name: string, params: Node[], { loc }: Node): hbs.AST.SubExpression {
  const path = { type: "PathExpression", data: false, depth: 0, parts: [name], original: name, loc } as const;
  return { type: "SubExpression", path, params, hash: undefined, loc } as unknown as hbs.AST.SubExpression;
}

/** Wraps a name so that it fails when undefined. */
function demandDefined(node: Node): Node {
  if (node.type !== "PathExpression") return node;
  const { original } = node as hbs.AST.PathExpression;
  const name = { type: "StringLiteral", value: original, original, loc: node.loc };
  return helperCall("$defined", [node, name], node);
}

/** Rewrites a parsed template so that no mistake is silent and every output line carries its origin. */
class Instrumenter {
  constructor(private readonly partials: ReadonlyMap<string, unknown>) {}

  program(program: hbs.AST.Program | undefined): void {
    for (const node of program?.body ?? []) {
      if (node.type === "ContentStatement") this.content(node as hbs.AST.ContentStatement);
      else if (node.type === "MustacheStatement") this.mustache(node as hbs.AST.MustacheStatement);
      else if (node.type === "BlockStatement") this.block(node as hbs.AST.BlockStatement);
      else if (node.type === "DecoratorBlock") this.program((node as hbs.AST.DecoratorBlock).program);
      else if (node.type.startsWith("Partial")) this.partial(node as PartialCall);
    }
  }

  private content(node: hbs.AST.ContentStatement): void {
    if (node.value === "") return;
    const original = String(node.original);
    const { file, line } = originOf(node);
    const first = line + original.slice(0, original.indexOf(node.value)).split("\n").length - 1;
    node.value = node.value
      .split("\n")
      .map((text, index) => `\uE000${first + index}:${file}\uE001${text}`)
      .join("\n");
  }

  private mustache(node: hbs.AST.MustacheStatement): void {
    if (!node.escaped) throw templateError(originOf(node), "a brace touches a tag and would vanish; add a space");
    let value: Node = demandDefined(node.path);
    if (node.params.length > 0) {
      this.helper(node);
      value = { ...node, type: "SubExpression" };
    }
    const { path, params, hash } = helperCall("$text", [value], node);
    Object.assign(node, { path, params, hash });
  }

  private block(node: hbs.AST.BlockStatement): void {
    this.helper(node);
    this.program(node.program);
    this.program(node.inverse);
  }

  private partial(node: PartialCall): void {
    const name = (node.name as hbs.AST.PathExpression).original;
    if (!GIVEN_PARTIAL.test(name) && !this.partials.has(name)) {
      throw templateError(originOf(node), `there is no partial "${name}"`);
    }
    this.arguments(node);
    if ("program" in node) this.program(node.program);
  }

  private helper(node: Call): void {
    const name = (node.path as hbs.AST.PathExpression).original;
    if (name !== "each" && !Object.hasOwn(HELPERS, name)) {
      throw templateError(originOf(node), `there is no helper "${name}"`);
    }
    this.arguments(node);
  }

  private arguments(node: Call | PartialCall): void {
    const argument = (value: Node): Node => {
      if (value.type === "SubExpression") this.helper(value as hbs.AST.SubExpression);
      return demandDefined(value);
    };
    node.params = node.params.map(argument);
    for (const pair of node.hash?.pairs ?? []) pair.value = argument(pair.value);
  }
}

function parse({ file, source }: SourceFile): hbs.AST.Program {
  try {
    return Handlebars.parse(source, { srcName: file });
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
    const hint = message.endsWith("'EOF'") ? "\nA block or tag above this line is not closed." : "";
    throw templateError({ file, line }, message.replace(/ on line \d+/, "") + hint);
  }
}

/** The one way that templates and partials are compiled. */
export function compile(file: SourceFile, partials: ReadonlyMap<string, unknown>): HandlebarsTemplateDelegate {
  const program = parse(file);
  new Instrumenter(partials).program(program);
  // Parsing has already removed the lines that held only a block tag.
  return Handlebars.compile(program, { noEscape: true, ignoreStandalone: true });
}
