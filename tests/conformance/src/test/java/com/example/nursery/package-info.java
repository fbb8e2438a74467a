@OpenApiClient(
        value = "nursery.yaml",
        edition = 2,
        types = {
            @JavaType(format = "date-time", as = Instant.class),
            @JavaType(schema = "Coin", as = Currency.class),
            @JavaType(schema = "Tongue", as = Locale.class, converter = Converters.Tongues.class),
            @JavaType(schema = "Code", as = String.class, converter = Converters.Codes.class),
            @JavaType(schema = "Money", as = BigDecimal.class, converter = Converters.Amounts.class)
        })
package com.example.nursery;

import dev.stubwright.JavaType;
import dev.stubwright.OpenApiClient;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.Locale;
