@OpenApiClient(value = "github.json", tags = "pulls", edition = 2)
package dev.stubwright.benchmarks.github;

import dev.stubwright.OpenApiClient;
