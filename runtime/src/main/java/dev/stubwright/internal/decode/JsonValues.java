package dev.stubwright.internal.decode;

import dev.stubwright.Schema;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON values one after another, with or without white space between them; or the objects of one array. */
public final class JsonValues implements ItemReader {
    private static final int RECORD_SEPARATOR = 0x1E;

    private final RecordReader records;
    private final Descriptor schema;
    private final JsonReader json;
    private boolean inArray;

    public JsonValues(RecordReader records, Descriptor schema, JsonReader json) {
        this.records = records;
        this.schema = schema;
        this.json = json;
    }

    @Override
    public @Nullable Object next() {
        int first = start();
        if (first < 0) {
            if (inArray) {
                throw Place.ROOT.fault("Malformed JSON: the array has no end");
            }
            return null;
        }
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        JsonBalance balance = new JsonBalance();
        // A number or a word has no last character of its own.
        boolean delimited = first == '{' || first == '[' || first == '"';
        for (int c = first; c >= 0 && (delimited || value.size() == 0 || !endsWord(c)); c = records.peek()) {
            value.write(c);
            records.skip();
            records.checkSize(value.size());
            balance.add(c);
            if (delimited && balance.isComplete()) {
                break;
            }
        }
        return json.read(value.toByteArray(), schema);
    }

    /** Skips to the first byte of the next value, which it does not take; negative at the end. */
    private int start() {
        for (int c = records.peek(); ; c = records.peek()) {
            if (c == '[' && !inArray && isNoList(schema)) {
                inArray = true;
            } else if (c == ']' && inArray) {
                inArray = false;
            } else if (!isSpace(c) && !(c == ',' && inArray)) {
                return c;
            }
            records.skip();
        }
    }

    private static boolean isNoList(Descriptor schema) {
        List<Descriptor> forms =
                schema.type() == Schema.Type.UNION ? schema.shape().union().leaves : List.of(schema);
        return forms.stream().noneMatch(form -> form.type() == Schema.Type.ARRAY || form.type() == Schema.Type.ANY);
    }

    private static boolean endsWord(int c) {
        return isSpace(c) || ",]{[\"".indexOf(c) >= 0;
    }

    /** A byte order mark's bytes count as space too; no value starts with one. */
    private static boolean isSpace(int c) {
        return c == ' '
                || c == '\n'
                || c == '\r'
                || c == '\t'
                || c == RECORD_SEPARATOR
                || c == 0xEF
                || c == 0xBB
                || c == 0xBF;
    }
}
