import { figure } from "./table.js";

const [width, labelWidth, barsWidth, rowHeight] = [760, 230, 440, 24];

/** An SVG bar chart of groups of milliseconds, on one scale. */
export function barChart(title, groups) {
  const longest = Math.max(...Object.values(groups).flatMap(Object.values));
  const rows = [`<text x="16" font-size="15" font-weight="600">${title}</text>`];
  for (const [heading, times] of Object.entries(groups)) {
    rows.push("", `<text x="16" font-weight="600">${heading}</text>`);
    for (const [name, time] of Object.entries(times).sort(([, left], [, right]) => left - right)) {
      const length = Math.round((time / longest) * barsWidth);
      const colour = name === "typetwin" ? "#0969da" : "#afb8c1";
      rows.push(
        `<text x="${labelWidth - 8}" text-anchor="end">${name}</text>` +
          `<rect x="${labelWidth}" y="-13" width="${length}" height="17" fill="${colour}"/>` +
          `<text x="${labelWidth + length + 6}">${figure(time, " ms")}</text>`,
      );
    }
  }
  const height = (rows.length + 1) * rowHeight;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...rows.flatMap((row, index) =>
      row ? `<g transform="translate(0 ${(index + 1) * rowHeight + 4})">${row}</g>` : [],
    ),
    "</svg>\n",
  ].join("\n");
}
