// What every chart is made of, here and in the benchmarks.

export const WIDTH = 820;
export const COLORS = { ahead: "#0969da", behind: "#bc4c00", text: "#1f2328", faint: "#59636e", grid: "#e4e8ec" };

export function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function text(x: number, y: number, attributes: string, markup: string): string {
  return `<text x="${x}" y="${y}" ${attributes}>${markup}</text>`;
}

/** Three significant digits, with thousands separated. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/** A whole SVG: the title and subtitle on a white card, above `marks`. */
export function svgPage(title: string, subtitle: string, height: number, marks: readonly string[]): string {
  const font = `font-family="system-ui, Helvetica, Arial, sans-serif" font-size="13" fill="${COLORS.text}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" ${font}>`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    text(20, 30, 'font-size="17" font-weight="600"', escapeXml(title)),
    text(20, 50, `font-size="12" fill="${COLORS.faint}"`, escapeXml(subtitle)),
    ...marks,
    "</svg>\n",
  ].join("\n");
}
