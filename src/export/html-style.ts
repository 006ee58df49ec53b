/** The stylesheet of the saved page, which is dark on white like the paper that it may be printed on. */
export const HTML_STYLE = `
body { margin: 0; background: #fff; color: #1f2328; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
main { max-width: 880px; margin: 0 auto; padding: 24px 16px 48px; }
h1 { margin: 0 0 8px; font-size: 28px; line-height: 1.25; font-weight: 600; }
h2 { margin: 36px 0 12px; padding-bottom: 4px; border-bottom: 1px solid #d1d9e0; font-size: 19px; break-after: avoid; }
h3 { margin: 24px 0 8px; font-size: 16px; break-after: avoid; }
p { margin: 8px 0; }
.warning, .error { padding: 6px 12px; border-left: 4px solid #b07400; background: #f6f8fa; }
.error { border-color: #c62828; }
.ends-quietly tr:last-child { color: #555e68; }
.note, figcaption { color: #555e68; font-size: 13px; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: 14px; }
th, td { padding: 4px 20px 4px 0; border-bottom: 1px solid #e4e8ec; text-align: left; vertical-align: top; }
:is(th, td):last-child { padding-right: 0; }
thead th { border-color: #818b98; vertical-align: bottom; font-weight: 600; }
tbody th { min-width: 5em; max-width: 28em; font-weight: 400; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, .estimates td { white-space: nowrap; }
table:not(.estimates) td:last-child:not(.number) { min-width: 20em; }
figure { margin: 0 0 8px; break-inside: avoid; }
svg { display: block; max-width: 100%; height: auto; }
.pair { display: flex; flex-wrap: wrap; gap: 8px 32px; }
.pair figure { flex: 0 1 420px; }
.narrow { display: none; }
summary { color: #0b66c3; cursor: pointer; font-size: 13px; }
.reference { padding-left: 2em; text-indent: -2em; }
@media screen and (max-width: 560px) { .narrow { display: block; } .wide { display: none; } }
@media print { main { padding: 0; } details:not([open]) { display: none; } .scroll { overflow: visible; } }
`;
