@OpenApiClient(value = "github.json", tags = "pulls")
package dev.stubwright.benchmarks.github;

import dev.stubwright.OpenApiClient;
