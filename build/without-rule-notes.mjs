// A rule of the engine has a name, a sentence and an example. Only people and tests read them, so no bot gets them.
export const withoutRuleNotes = {
  name: 'without-rule-notes',
  transform(code, file) {
    if (!/[\\/]engine[\\/]rules[\\/]/.test(file)) return null;
    const notes = this.parse(code, { lang: 'ts' })
      .body.flatMap((statement) => statement.declaration?.declarations ?? [])
      .filter(({ id }) => id.typeAnnotation?.typeAnnotation.typeName?.name === 'Rule')
      .flatMap(({ init }) => init.properties.filter(({ key }) => ['name', 'says', 'example'].includes(key?.name)));
    // Spaces take the place of each note and its comma, so that the source map stays right.
    let kept = code;
    for (const { start, end } of notes) {
      const after = code[end] === ',' ? end + 1 : end;
      kept = kept.slice(0, start) + code.slice(start, after).replace(/./g, ' ') + kept.slice(after);
    }
    return { code: kept, map: null };
  },
};
