@OpenApiClient("club.yaml")
package dev.stubwright.faults.club;

import dev.stubwright.OpenApiClient;
