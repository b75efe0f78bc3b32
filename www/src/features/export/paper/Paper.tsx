import type { ComponentChildren, JSX } from "preact";
import { choices, notationInUse } from "../../../model/session/choices";
import { algorithm, source } from "../../../model/workspace/workspace";
import { classes } from "../../../ui/classes";
import { incomplete, notExpanded } from "../content/program";
import { Grid, MOST_ROWS } from "./Grid";
import "./paper.css";

interface PaperProps {
  title: string;
  kind: string;
  /** To be filled in by hand. */
  blank?: boolean;
  children?: ComponentChildren;
}

export function Paper({ title, kind, blank, children }: PaperProps): JSX.Element {
  const method = choices.value.algorithms.find(({ id }) => id === algorithm.value);
  const notation = notationInUse.value;
  const caveat = notExpanded.value ?? incomplete.value;
  return (
    <article class={classes("paper", blank && "paper-blank")}>
      <header>
        <p class="paper-kind">{kind}</p>
        <h2>{title}</h2>
        <p class="faint">
          {notation && `Notation: ${notation.title} · `}Algorithm: {method?.title}
        </p>
        {blank && (
          <p class="paper-name">
            <span>Name</span>
            <span>Date</span>
          </p>
        )}
      </header>
      {caveat && <p class="paper-caveat">{caveat}</p>}
      {children}
    </article>
  );
}

interface PartProps {
  heading: ComponentChildren;
  lead?: string | undefined;
  children: ComponentChildren;
}

export function Part({ heading, lead, children }: PartProps): JSX.Element {
  return (
    <div class="paper-part">
      <h3>{heading}</h3>
      {lead && <p class="paper-lead">{lead}</p>}
      {children}
    </div>
  );
}

export function SourcePart(): JSX.Element {
  const lines = source.value.trimEnd().split(/\r\n?|\n/);
  const rows = lines.slice(0, MOST_ROWS).map((line, index) => [index + 1, line]);
  return (
    <Part heading="The program">
      <Grid columns={["Line", "Statement"]} rows={rows} rowCount={lines.length} look="lines" />
    </Part>
  );
}
