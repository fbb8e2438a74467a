package dev.stubwright.document;

/** How much a {@link Finding} weighs. */
public enum Severity {
    /** The description breaks the standard, or cannot be read. */
    ERROR,
    /** The description is allowed, but doubtful. */
    WARNING,
    /** For {@link Document#validate(java.util.Map)} only: the rule's findings are dropped. */
    IGNORE
}
