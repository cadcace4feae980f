// Builds the page's script, style sheet and fonts into dist/web/.
