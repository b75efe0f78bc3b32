export { SourceNote as TidyNote, SourceTools as TidyButton } from "./SourceTools";
