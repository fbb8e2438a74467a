@OpenApiClient("depot.yaml")
package com.example.depot;

import dev.stubwright.OpenApiClient;
