@OpenApiClient(value = "shapes.yaml", edition = 2)
package dev.stubwright.benchmarks.shapes;

import dev.stubwright.OpenApiClient;
