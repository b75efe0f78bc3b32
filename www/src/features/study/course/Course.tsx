import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { study } from "../../../model/study/state";
import { findLesson } from "../../lessons/lessons";
import { LessonList } from "./LessonList";
import { LessonPage } from "./LessonPage";
import "./course.css";

export function Course(): JSX.Element {
  const source = study.value?.lesson;
  const lesson = useMemo(() => source && findLesson(source), [source]);
  if (typeof lesson === "object") return <LessonPage key={lesson.key} lesson={lesson} />;
  return <LessonList trouble={lesson} />;
}
