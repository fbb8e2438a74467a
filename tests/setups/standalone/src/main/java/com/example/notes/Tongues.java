package com.example.notes;

import dev.stubwright.Converter;
import java.util.Locale;

public final class Tongues implements Converter<String, Locale> {
    public Tongues() {}

    @Override
    public Locale read(String tag) {
        return Locale.forLanguageTag(tag);
    }

    @Override
    public String write(Locale locale) {
        return locale.toLanguageTag();
    }
}
