@OpenApiClient("harbour.yaml")
package com.example.harbour;

import dev.stubwright.OpenApiClient;
