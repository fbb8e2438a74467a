@OpenApiClient(value = "spring.json", edition = 2, ignore = "unmapped-discriminator")
package com.example.spring;

import dev.stubwright.OpenApiClient;
