import { SiteBar } from "../app/SiteBar";
import { Page } from "../ui/Page";
import { AnswerList } from "./AnswerList";
import styles from "./Matching.module.css";
import { Models } from "./Models";

export function MatchingPage() {
  return (
    <>
      <title>Matching – marcgrid</title>
      <SiteBar />
      <Page>
        <header>
          <h1>Matching</h1>
          <p className="quiet">
            A model judges whether two records are of one edition. A person’s answer outranks it
            wherever the two meet again, and the model can learn from your answers.
          </p>
        </header>
        <Models />
        <section className={styles.section}>
          <h2>Answers</h2>
          <AnswerList />
        </section>
      </Page>
    </>
  );
}
