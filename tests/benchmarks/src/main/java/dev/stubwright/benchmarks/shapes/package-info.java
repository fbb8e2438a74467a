@OpenApiClient("shapes.yaml")
package dev.stubwright.benchmarks.shapes;

import dev.stubwright.OpenApiClient;
