@OpenApiClient(
        value = "keycloak/openapi.json",
        edition = 2,
        tags = {"Users", "Clients"})
package com.example.keycloak;

import dev.stubwright.OpenApiClient;
