/** A client for WireMock's admin API. The description is found on the class path, inside WireMock's jar. */
@OpenApiClient(value = "swagger/wiremock-admin-api.json", name = "WireMock", edition = 2)
package com.example.wiremock;

import dev.stubwright.OpenApiClient;
