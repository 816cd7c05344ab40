import { Controller } from '@nestjs/common';
import type { Principal } from '#access/token.schema';
import type { Act } from '#platform/act';
import {
  type ApprovalRequest,
  approvalRequestSchema,
  type CommentRequest,
  commentRequestSchema,
  type Review,
  reviewSchema,
} from '#provisioning/activations/review.schema';
import { ReviewService } from '#provisioning/activations/review.service';
import type { VersionRef } from '#provisioning/catalogues/catalogue.schema';
import { Acting, Caller, JsonBody } from '../http/inputs';
import { Route } from '../http/route';
import { Version } from './catalogue.controller';

@Controller('v1/catalogues/:version')
export class ReviewController {
  constructor(private readonly reviews: ReviewService) {}

  @Route('GET', 'review', {
    id: 'getReview',
    summary: "Read a version's comments and approvals, and whether it can be activated",
    role: 'viewer',
    returns: reviewSchema,
  })
  get(@Version() version: VersionRef, @Caller() caller: Principal): Promise<Review> {
    return this.reviews.get(version, caller);
  }

  @Route('POST', 'approve', {
    id: 'approveCatalogue',
    summary: "Approve another person's version",
    role: 'admin',
    writes: true,
    returns: reviewSchema,
  })
  async approve(
    @Acting() act: Act,
    @Caller() caller: Principal,
    @Version() version: VersionRef,
    @JsonBody(approvalRequestSchema) request: ApprovalRequest,
  ): Promise<Review> {
    await this.reviews.approve(act, version, request);
    return this.reviews.get(version, caller, act.tx);
  }

  @Route('POST', 'comments', {
    id: 'commentOnCatalogue',
    summary: 'Leave a comment on a version',
    role: 'admin',
    writes: true,
    status: 201,
    returns: reviewSchema,
  })
  async comment(
    @Acting() act: Act,
    @Caller() caller: Principal,
    @Version() version: VersionRef,
    @JsonBody(commentRequestSchema) request: CommentRequest,
  ): Promise<Review> {
    await this.reviews.comment(act, version, request);
    return this.reviews.get(version, caller, act.tx);
  }
}
