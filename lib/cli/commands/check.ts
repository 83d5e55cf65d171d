// Not through the index, which would load the template format as well.
import { checkAnswer } from "@/lib/marking/check-answer";
import { answerEachLine, decimalOf, optionalText, requiredText } from "../json-lines";

export async function run(): Promise<void> {
  await answerEachLine((line) => {
    const { verdict, message } = checkAnswer(
      line.typed === null ? "" : requiredText(line, "typed"),
      requiredText(line, "reference"),
      { tolerance: optionalText(line, "tolerance"), decimal: decimalOf(line) },
    );
    return { verdict, message };
  });
}
