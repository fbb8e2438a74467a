@OpenApiClient(value = "pets.yaml", edition = 2)
package dev.stubwright.opentelemetry.pets;

import dev.stubwright.OpenApiClient;
