@OpenApiClient("workshop.yaml")
package com.example.workshop;

import dev.stubwright.OpenApiClient;
