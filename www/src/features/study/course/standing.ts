// How far a student is in one lesson. No change made here drops an answer that was not typed over.

export interface Standing {
  /** Whether any answer has ever passed. */
  passed: boolean;
  /** How many have been shown. */
  hints: number;
  /** As last typed. Empty while it is only the starter. */
  answer: string;
  /** The answer that passed last, or empty if none is known. */
  passing: string;
  /** Answers that another has replaced, the latest first. */
  others: readonly string[];
  /** The text of a teacher's lesson while it is listed, and otherwise empty. */
  file: string;
  /** When that lesson was put on the list, in milliseconds since 1970, if that is known. */
  listed?: number | undefined;
}

export const UNTOUCHED: Standing = {
  passed: false,
  hints: 0,
  answer: "",
  passing: "",
  others: [],
  file: "",
};

/** Every different answer, the present one first. */
export function answersOf({ answer, passing, others }: Standing): string[] {
  return [...new Set([answer, passing, ...others])].filter((text) => text.trim() !== "");
}

export function isBegun(standing: Standing): boolean {
  return standing.passed || standing.hints > 0 || answersOf(standing).length > 0;
}

/** Puts another answer in the place of the present one, which is kept. */
export function replaceAnswer(standing: Standing, answer: string): Standing {
  return keeping({ ...standing, answer }, answersOf(standing));
}

/** The answer that passed before is kept too. */
export function pass(standing: Standing, answer: string): Standing {
  return keeping({ ...standing, passed: true, passing: answer }, answersOf(standing));
}

/** Takes nothing back. One's own answer stays the present one, unless only theirs passed. */
export function combine(own: Standing, theirs: Standing): Standing {
  const [first, second] = theirs.passed && !own.passed ? [theirs, own] : [own, theirs];
  const both = {
    ...own,
    passed: first.passed,
    hints: Math.max(own.hints, theirs.hints),
    answer: first.answer.trim() ? first.answer : second.answer,
    passing: first.passing || second.passing,
    file: own.file || theirs.file,
    listed: own.file ? own.listed : theirs.listed,
  };
  return keeping(both, [...answersOf(own), ...answersOf(theirs)]);
}

function keeping(standing: Standing, answers: readonly string[]): Standing {
  const others = [...new Set(answers)].filter(
    (text) => text !== standing.answer && text !== standing.passing,
  );
  return { ...standing, others };
}
