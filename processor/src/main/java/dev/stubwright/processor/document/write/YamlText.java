package dev.stubwright.processor.document.write;

import dev.stubwright.processor.load.Node;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;

/** Writes a tree as block YAML whose strings are strings to readers of both YAML 1.1 and 1.2. */
public final class YamlText {
    /** What either version could take for a number, date, boolean, null or merge key. */
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("(?is)|[-+.]*+[0-9].*|[-+]?\\.(inf|nan)|y|n|yes|no|on|off|true|false|null|~|<<|=");

    /** Line breaks that only YAML 1.1 has or that a reader folds, and what has no UTF-8 form. */
    private static final Pattern NEEDS_ESCAPES = Pattern.compile("[\\r\\x85\\u2028\\u2029\\uFEFF\\p{Cs}]");

    private static final ImplicitTuple UNTAGGED = new ImplicitTuple(true, true);

    private final Emitter emitter;

    private YamlText(Writer out) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndentWithIndicator(true);
        options.setIndicatorIndent(2);
        options.setMaxSimpleKeyLength(1000);
        this.emitter = new Emitter(out, options);
    }

    /** Members keep their order, and numbers their spelling. */
    public static void write(Node root, Writer out) throws IOException {
        YamlText text = new YamlText(out);
        text.emitter.emit(new StreamStartEvent(null, null));
        text.emitter.emit(new DocumentStartEvent(null, null, false, null, null));
        text.value(root);
        text.emitter.emit(new DocumentEndEvent(null, null, false));
        text.emitter.emit(new StreamEndEvent(null, null));
    }

    /** The text that {@link #write} gives. */
    public static String of(Node root) {
        StringWriter text = new StringWriter();
        try {
            write(root, text);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory failed", e);
        }
        return text.toString();
    }

    private void value(Node node) throws IOException {
        switch (node.kind()) {
            case MAPPING -> {
                emitter.emit(new MappingStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
                for (Node member : node.children()) {
                    string(member.key(), ScalarStyle.DOUBLE_QUOTED);
                    value(member);
                }
                emitter.emit(new MappingEndEvent(null, null));
            }
            case SEQUENCE -> {
                emitter.emit(new SequenceStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
                for (Node item : node.children()) {
                    value(item);
                }
                emitter.emit(new SequenceEndEvent(null, null));
            }
            case STRING -> string(node.text(), ScalarStyle.LITERAL);
            case NUMBER, BOOLEAN -> scalar(node.text(), ScalarStyle.PLAIN);
            case NULL -> scalar("null", ScalarStyle.PLAIN);
        }
    }

    /** The emitter adds quotes of its own where the syntax calls for them. */
    private void string(String text, ScalarStyle forLines) throws IOException {
        if (NEEDS_ESCAPES.matcher(text).find()) {
            // Half a surrogate pair is no character of YAML, and the emitter would join it to the next one.
            scalar(text.replaceAll("\\p{Cs}", "\uFFFD"), ScalarStyle.DOUBLE_QUOTED);
        } else if (text.indexOf('\n') >= 0) {
            scalar(text, text.isBlank() ? ScalarStyle.DOUBLE_QUOTED : forLines);
        } else {
            scalar(text, NEEDS_QUOTES.matcher(text).matches() ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN);
        }
    }

    private void scalar(String text, ScalarStyle style) throws IOException {
        emitter.emit(new ScalarEvent(null, null, UNTAGGED, text, null, null, style));
    }
}
