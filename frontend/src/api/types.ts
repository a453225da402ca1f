import type { components, operations } from "./schema";

type Schemas = components["schemas"];

export type User = Schemas["User"];

export type Edition = Schemas["Edition"];
export type NewEdition = Schemas["CreateEditionInputBody"];
export type Interpretation = Schemas["Interpretation"];

export type Home = Schemas["HomeView"];

export type Dump = Schemas["Dump"];

export type Source = Schemas["Source"];
export type Job = Schemas["Job"];
export type Hit = Schemas["SearchHit"];
export type TrayItem = Schemas["TrayItem"];
export type RemovedRecord = Schemas["RemovedRecord"];
export type TrayAnswer = Schemas["TrayAnswer"];

export type PairAnswer = Schemas["PairAnswer"];
export type AnswerItem = Schemas["AnswerItem"];
export type FittedModel = Schemas["FittedModel"];
export type Trial = Schemas["Trial"];

export type Collection = Schemas["Collection"];
export type Recipe = Schemas["Recipe"];
export type Profile = Schemas["Profile"];
export type Definition = Schemas["Definition"];
export type ElementStatus = Schemas["Standing"];
export type Answer = Schemas["Answer"];
export type BatchRow = Schemas["BatchRow"];

export type Layout = NonNullable<
  NonNullable<operations["getGrid"]["parameters"]["query"]>["layout"]
>;
/** What the grid shows: the source records as columns, and their fields in rows. */
export type Comparison = Schemas["Grid"];
export type Column = Schemas["Column"];
export type Row = Schemas["Row"];
export type Cell = Schemas["Cell"];
export type Value = Schemas["Value"];
export type Part = Schemas["Part"];
export type Verdict = Column["verdict"];

export type Draft = Schemas["DraftView"];
export type DraftField = Schemas["DraftField"];
export type Origin = Schemas["Origin"];
export type LeftOutField = Schemas["LeftOutField"];
export type Op = Schemas["Op"];
export type Edit = Schemas["Edit"];
export type Linked = Schemas["Linked"];
export type Preview = Schemas["Difference"];
export type Visitor = Schemas["Visitor"];
export type Finding = Schemas["Finding"];

export type MarcRecord = Schemas["MARCRecord"];
/** One field as MARC-in-JSON. */
export type JsonField = Cell["field"];
export type FieldDefinition = Schemas["FieldDef"];
export type Position = Schemas["Position"];
export type Triage = Schemas["Triage"];
export type Run = Schemas["DuplicateRun"];
export type RunSummary = Schemas["DuplicateSummary"];
export type Case = Schemas["DuplicateCase"];
export type CaseRecords = Schemas["DuplicateComparison"];
export type CaseAnswer = Schemas["DuplicateAnswer"];
export type Receipt = Schemas["DuplicateReceipt"];
export type GapCounts = Schemas["GapCounts"];

export type Rating = Schemas["Rating"];
export type Survey = Schemas["Survey"];
export type Surveyed = Schemas["Surveyed"];
export type SurveyFigures = Schemas["SurveyFigures"];
export type ScoredRecord = Schemas["ScoredRecord"];
export type UpgradeRequest = Schemas["UpgradeRequest"];
export type Improvement = Schemas["Improvement"];
