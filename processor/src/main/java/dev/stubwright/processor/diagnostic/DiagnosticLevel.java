package dev.stubwright.processor.diagnostic;

/** What a finding does to the run that made it. */
public enum DiagnosticLevel {
    /** The run fails. */
    ERROR,
    /** The finding is shown and the run goes on. */
    WARNING,
    /** The finding is dropped. */
    IGNORE
}
