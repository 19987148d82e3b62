import { ts } from "ts-morph";
import type { Code } from "../code.js";
import { parseCode } from "../inline/syntax.js";

const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static | ts.ModifierFlags.Override;

/** The public methods among some class members that override none, as the members of an interface. */
export function signaturesOf(members: Code, unit: string): string {
  const file = parseCode({ ...members, text: `class Members { ${members.text} }` }, unit);
  const methods = (file.statements[0] as ts.ClassDeclaration).members.filter(ts.isMethodDeclaration);
  return methods
    .filter((method) => ts.isIdentifier(method.name) && (ts.getCombinedModifierFlags(method) & HIDDEN) === 0)
    .map((method) => {
      const comment = file.text.slice(method.pos, method.getStart());
      const parameters = method.parameters.map(({ dotDotDotToken, name, questionToken, initializer, type }) => {
        const optional = questionToken || initializer ? "?" : "";
        return `${dotDotDotToken ? "..." : ""}${name.getText()}${optional}: ${type?.getText()}`;
      });
      const generics = method.typeParameters ? `<${method.typeParameters.map((each) => each.getText())}>` : "";
      return `${comment}${method.name.getText()}${generics}(${parameters.join(", ")}): ${method.type?.getText()};`;
    })
    .join("");
}
