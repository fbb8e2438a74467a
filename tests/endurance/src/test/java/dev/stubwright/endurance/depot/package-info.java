@OpenApiClient("depot.yaml")
package dev.stubwright.endurance.depot;

import dev.stubwright.OpenApiClient;
