use crate::programs::{BRANCHING, NESTED};
use crate::*;
use macrolab::expand::{MacroId, OutputId};
use macrolab::explain::expand::{FoundRelatives, Item};
use macrolab::trace::Target;

/// What lights up when something is pointed at, at one step.
struct Pointing<'a> {
    record: &'a Expansion,
    step: u32,
    found: FoundRelatives,
}

impl<'a> Pointing<'a> {
    fn at(record: &'a Expansion, step: u32, target: Target) -> Self {
        Self { record, step, found: Moment::new(record, step).relatives(target) }
    }

    /// The last segment with this text in a table.
    fn at_segment(record: &'a Expansion, step: u32, id: &str, text: &str) -> Self {
        let mut segments = rows(record, step, id).into_iter().flat_map(|row| row.cells).flatten();
        Self::at(record, step, segments.rfind(|part| part.text == text).unwrap().target.unwrap())
    }

    fn at_source(record: &'a Expansion, step: u32, text: &str) -> Self {
        Self::at(
            record,
            step,
            Target::Source { offset: record.source().find(text).unwrap() as u32 },
        )
    }

    fn lit(&self, target: Option<Target>) -> bool {
        target.is_some_and(|target| self.found.includes(self.record, target))
    }

    fn rows(&self, id: &str) -> Vec<String> {
        let all = rows(self.record, self.step, id);
        all.iter().filter(|row| self.lit(row.target)).map(words_of).collect()
    }

    fn segments(&self, id: &str) -> Vec<String> {
        let all = rows(self.record, self.step, id).into_iter().flat_map(|row| row.cells).flatten();
        all.filter(|part| self.lit(part.target)).map(|part| part.text).collect()
    }

    fn source(&self) -> Vec<&str> {
        self.found.source.iter().map(|&span| self.record.text(span)).collect()
    }
}

#[test]
fn an_argument_is_followed_through_nested_calls_to_where_it_was_typed() {
    let record = traced(NESTED);
    let step = step_saying(&record, "?1 becomes 07") + 1;
    let pointing = Pointing::at_segment(&record, step, "output", "07");
    assert_eq!(pointing.source(), ["07", "&PORT", "&PORT", "&LOG", "&LOG"]);
    assert_eq!(pointing.segments("deftab"), ["&PORT", "?1", "&LOG", "?3"]);
    assert_eq!(pointing.segments("output"), ["07", "07", "07"]);
    assert_eq!(pointing.rows("argtab"), ["?1 &PORT 07"]);
    assert_eq!(pointing.rows("stack").len(), 2);
    assert_eq!(pointing.found.step, Some(step));
    assert_eq!(
        pointing.found.sentence,
        "?1 (&PORT) of SHOW is 07, given on line 11 of the source and passed down."
    );
}

#[test]
fn a_typed_argument_is_followed_down_to_its_uses_in_that_call_only() {
    let record = traced(NESTED);
    let pointing = Pointing::at_source(&record, u32::MAX, "06");
    assert_eq!(pointing.rows("output"), ["4 WD =X'06'"]);
    assert_eq!(
        pointing.rows("deftab"),
        ["1 SHOW &PORT", "2 WD =X'?1'", "4 MOVE &FROM,&TO,&LOG", "6 SHOW ?3"]
    );
    assert_eq!(pointing.found.step, Some(step_saying(&record, "a frame for MOVE")));
}

#[test]
fn a_line_of_output_lights_its_body_line_and_the_calls_above() {
    let record = traced(NESTED);
    let pointing =
        Pointing::at(&record, u32::MAX, Item::Output { line: OutputId::new(3) }.target());
    assert_eq!(
        pointing.source(),
        ["WD      =X'&PORT'", "SHOW    &LOG", "AGAIN   MOVE    OLD,NEW,06"]
    );
    assert_eq!(pointing.rows("deftab"), ["2 WD =X'?1'", "6 SHOW ?3"]);
    let moment = Moment::new(&record, u32::MAX);
    assert_eq!(moment.view("deftab").unwrap().related_row(&moment, &pointing.found), Some(1));
}

#[test]
fn bodies_parameters_calls_and_names_light_all_that_came_of_them() {
    let record = traced(NESTED);
    let output_of = |text| Pointing::at_source(&record, u32::MAX, text).rows("output");
    assert_eq!(output_of("STA"), ["5 STA NEW KEEP IT", "10 STA OLD KEEP IT"]);
    assert_eq!(output_of("&LOG"), ["4 WD =X'06'", "9 WD =X'07'"]);
    assert_eq!(output_of("AGAIN").len(), 5);
    assert_eq!(output_of("RSUB"), ["11 RSUB"]);
    assert_eq!(
        Pointing::at(&record, u32::MAX, Item::Macro { row: MacroId::FIRST }.target())
            .rows("output")
            .len(),
        4
    );
}

#[test]
fn defaults_variables_and_labels_lead_to_their_origins() {
    let record = traced(BRANCHING);
    let step = step_saying(&record, "as line 3 of the output");
    assert_eq!(Pointing::at_segment(&record, step, "output", "0").source()[0], "&WITH");
    let variable = Pointing::at_segment(&record, step, "output", "2");
    assert_eq!(variable.source(), ["&I      SET     &I+1"]);
    assert_eq!(variable.rows("variables"), ["&I 2"]);
    let unique = Pointing::at_segment(&record, step, "output", "$AATOP").found.sentence;
    assert_eq!(unique, "$AATOP is unique to the call of FILL at line 12 of the source.");
}

#[test]
fn arguments_are_found_in_calls_that_substitution_changed() {
    let record =
        traced("ONE MACRO &A,&B\n LDA &B\n MEND\nUP MACRO &C\n ONE &C,TWO\n MEND\n UP LONGER\n");
    assert_eq!(
        Pointing::at_segment(&record, u32::MAX, "output", "TWO").source(),
        ["TWO", "&B", "&B"]
    );
}
