@OpenApiClient("shared/alertmanager/openapi.yaml")
package com.example.alertmanager;

import dev.stubwright.OpenApiClient;
