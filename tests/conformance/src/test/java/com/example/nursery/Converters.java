package com.example.nursery;

import com.example.nursery.model.Money;
import dev.stubwright.Converter;
import java.math.BigDecimal;
import java.util.Locale;

public final class Converters {
    private Converters() {}

    public static final class Tongues implements Converter<String, Locale> {
        @Override
        public Locale read(String value) {
            return new Locale.Builder().setLanguageTag(value).build();
        }

        @Override
        public String write(Locale value) {
            return value.toLanguageTag();
        }
    }

    /** Both sides are strings, so a value that passed through twice would show. */
    public static final class Codes implements Converter<String, String> {
        @Override
        public String read(String value) {
            return value.substring(1);
        }

        @Override
        public String write(String value) {
            return "c" + value;
        }
    }

    public static final class Amounts implements Converter<Money, BigDecimal> {
        @Override
        public BigDecimal read(Money value) {
            return BigDecimal.valueOf(value.cents(), 2);
        }

        @Override
        public Money write(BigDecimal value) {
            return Money.builder()
                    .cents(value.movePointRight(2).longValueExact())
                    .build();
        }
    }
}
