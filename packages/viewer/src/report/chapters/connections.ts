import { drawPattern } from "@spenn/timber/internal";
import type { Chapter, Context } from "../context.js";
import { figure, gallery, Html, left, right, table, type Row } from "../html.js";
import { meter } from "./check-rows.js";

export function connections({ verdict, request, voice }: Context): Chapter {
  const { say } = voice;
  const all = verdict.connections ?? [];
  const rows = all.map(({ name, type, description, attachedTo, count, needed, perMetre }): Row => {
    const highest = verdict.checks.find(({ element }) => element === name);
    const counted = (value: number | undefined): string =>
      value === undefined ? "–" : `${voice.number(value)}${perMetre ? "/m" : ""}`;
    return [
      name,
      type === "connector" ? description : voice.sentence(description),
      attachedTo.join(", "),
      counted(count),
      counted(needed),
      highest && meter(highest.utilisation, voice),
    ];
  });
  const columns = [
    ...[say("Connection", "Forbindelse"), say("Description", "Beskrivelse"), say("On", "På")].map(left),
    ...[say("Count", "Antall"), say("Needed", "Behov"), say("Utilisation", "Utnyttelse")].map(right),
  ];
  // The drawing holds no text of the user's.
  const patterns = all.map(({ name, pattern }) => pattern && figure(new Html(drawPattern(pattern)), `${name} [mm]`));
  return {
    title: say("Connections", "Forbindelser"),
    body: [table(columns, rows), request.detail !== "summary" && gallery(patterns)],
  };
}
