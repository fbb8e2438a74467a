@OpenApiClient("admin.yaml")
package com.example.admin;

import dev.stubwright.OpenApiClient;
