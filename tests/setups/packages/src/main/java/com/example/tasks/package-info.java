@OpenApiClient("tasks.yaml")
package com.example.tasks;

import dev.stubwright.OpenApiClient;
