package dev.latchkey.organization.membership;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "CreateOrganizationRequest", description = "The name is required.")
public class NewOrganization extends OrganizationFields {}
