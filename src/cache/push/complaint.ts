/** What the lines of a command's output say of its failure: from its last "error" on, or else its last line. */
export class Complaint {
  private lines: string[] = [];
  private hasError = false;

  add(line: string): void {
    const text = line.trim();
    if (!text) return;
    const startsError = /^error\b/i.test(text);
    // An error goes on in lines that are indented, and in the XML that S3 answers with.
    const continuesError = this.hasError && !startsError && /^[\s<]/.test(line);
    if (!continuesError) [this.lines, this.hasError] = [[], startsError];
    if (this.lines.length < mostLines) this.lines.push(text);
  }

  /** On one line, and of an XML answer only its message. */
  toString(): string {
    const text = this.lines.join(" ").replace(/(?:<\?xml|<Error>).*<Message>(.*)<\/Message>.*/, "$1");
    return text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text;
  }
}

const mostLines = 20;
const mostCharacters = 400;
