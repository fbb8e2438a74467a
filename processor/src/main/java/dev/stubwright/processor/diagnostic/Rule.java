package dev.stubwright.processor.diagnostic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every kind of finding. A rule's id is its name in kebab case; users write it in {@code ignore} and {@code failOn}. */
public enum Rule {
    UNREADABLE_FILE(Level.FATAL, "Check the file's name and that it can be read."),
    SYNTAX(Level.FATAL, "Correct the YAML or JSON at this place."),
    LIMIT_EXCEEDED(Level.FATAL, "Split or simplify the description."),
    NOT_OPENAPI(Level.FATAL, "Name a document that has a field such as `openapi: 3.1.0` or `swagger: \"2.0\"`."),
    UNRESOLVED_REFERENCE(Level.FATAL, "Correct the reference or add its target; an overlay can do either."),
    REMOTE_REFERENCE(
            Level.FATAL,
            "Save a copy and name its folder, as in `localCopies = \"https://example.com/api/=copies\"`, or list the URL's prefix in `allowRemote`."),
    INVALID_OVERLAY(Level.FATAL, "Correct the overlay; its targets are RFC 9535 JSONPath queries."),
    INVALID_OPTION(Level.FATAL, "Correct the annotation's attribute or the command's option."),
    INVALID_PAGING(Level.FATAL, "Correct the extension, or set it to false."),
    FILE_ENCODING(Level.NOTE, "Save the file as UTF-8."),
    PASTED_TEXT(Level.NOTE, "Save the description alone, indented with plain spaces."),
    DUPLICATE_KEY(Level.FAULT, "Remove or rename one of the two."),
    OVERLAY_NO_MATCH(Level.NOTE, "Correct the target, or remove the action."),
    UNRESOLVED_DOCUMENTATION(Level.FAULT, "Correct the reference or add its target."),
    MISSING_FIELD(Level.FAULT, "Add the field."),
    UNKNOWN_FIELD(Level.FAULT, "Correct its spelling or place, or start its name with `x-`."),
    INVALID_VALUE(Level.FAULT, "Give a value that the standard allows here."),
    CONFLICTING_FIELDS(Level.FAULT, "Keep only one of them."),
    DUPLICATE_OPERATION_ID(Level.FAULT, "Give each operation an id of its own."),
    DUPLICATE_PARAMETER(Level.FAULT, "Declare the parameter once."),
    UNDECLARED_PATH_VARIABLE(Level.FAULT, "Declare a parameter of this name with `in: path`."),
    UNUSED_PATH_PARAMETER(Level.FAULT, "Put the variable in the path, or remove the parameter."),
    UNKNOWN_SECURITY_SCHEME(Level.FAULT, "Declare the scheme, or correct its name."),
    UNKNOWN_LINK_TARGET(Level.FAULT, "Name an operation of this description."),
    SERVER_VARIABLE(Level.FAULT, "Declare each variable of the URL, with a default that its `enum` allows."),
    IDENTICAL_PATHS(Level.CHECK_FAULT, "Merge the two paths; the names of variables do not tell them apart."),
    DUPLICATE_TAG(Level.CHECK_FAULT, "Declare the tag once."),
    MISPLACED_REFERENCE(Level.CHECK_NOTE, "Write the value in place, so that other tools can read it too."),
    EXAMPLE_MISMATCH(Level.CHECK_NOTE, "Correct the example or its schema."),
    UNKNOWN_TYPE(Level.FAULT, "Use one of string, number, integer, boolean, array, object and null."),
    WRONG_TYPE_VALUE(Level.NOTE, "Write a value of the schema's type, or correct the type."),
    UNRESOLVED_MAPPING(Level.FAULT, "Name a schema of this description, or remove the entry."),
    UNMAPPED_DISCRIMINATOR(
            Level.NOTE,
            "List the server's values, as in `mapping: {cat: '#/components/schemas/Cat'}`; an overlay can add that. In Swagger 2.0, give each child an `x-discriminator-value`."),
    ALL_OF_CYCLE(Level.NOTE, "Remove one of the references; a schema cannot extend itself."),
    ALL_OF_CONFLICT(Level.NOTE, "Make the types agree, or use `oneOf`."),
    QUERY_KEY_COLLISION(Level.NOTE, "Rename one of them, or give the object `style: deepObject`."),
    ;

    /** A build accepts whatever has a sensible reading; a check holds the description to the standard. */
    private enum Level {
        /** Has no reading: an error everywhere, whatever the user asks for. */
        FATAL(DiagnosticLevel.ERROR, DiagnosticLevel.ERROR),
        /** Breaks the standard and bears on the client. */
        FAULT(DiagnosticLevel.WARNING, DiagnosticLevel.ERROR),
        /** Allowed, but worth knowing. */
        NOTE(DiagnosticLevel.WARNING, DiagnosticLevel.WARNING),
        /** Breaks the standard without touching the client. */
        CHECK_FAULT(DiagnosticLevel.IGNORE, DiagnosticLevel.ERROR),
        /** Doubtful, without touching the client. */
        CHECK_NOTE(DiagnosticLevel.IGNORE, DiagnosticLevel.WARNING);

        private final DiagnosticLevel inBuilds;
        private final DiagnosticLevel inChecks;

        Level(DiagnosticLevel inBuilds, DiagnosticLevel inChecks) {
            this.inBuilds = inBuilds;
            this.inChecks = inChecks;
        }
    }

    private final Level level;
    private final String advice;

    Rule(Level level, String advice) {
        this.level = level;
        this.advice = advice;
    }

    /** The rule with this id, if there is one. */
    public static @Nullable Rule byId(String id) {
        for (Rule rule : values()) {
            if (rule.id().equals(id)) {
                return rule;
            }
        }
        return null;
    }

    /** Every rule's id. */
    public static List<String> ids() {
        return Arrays.stream(values()).map(Rule::id).toList();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What to do about a finding. */
    public String advice() {
        return advice;
    }

    /** The default severity when a client is generated. */
    public DiagnosticLevel buildSeverity() {
        return level.inBuilds;
    }

    /** The default severity when a description is checked. */
    public DiagnosticLevel checkSeverity() {
        return level.inChecks;
    }

    public boolean shownInBuilds() {
        return level.inBuilds != DiagnosticLevel.IGNORE;
    }

    /** Whether nothing can be generated past a finding, so that a build cannot silence it. */
    public boolean fatal() {
        return level == Level.FATAL;
    }
}
