// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {BrenToken} from "./BrenToken.sol";

/// Mints what a wallet has earned in all, less what it has claimed before.
/// A wallet's total never falls, so every root stays good: a new one breaks no claim in flight.
contract BrenDistributor is AccessControl {
    enum RootState {
        Unknown,
        Live,
        Revoked
    }

    bytes32 public constant PUBLISHER_ROLE = keccak256("PUBLISHER_ROLE");

    BrenToken public immutable token;
    /// The most that this contract may ever mint, whatever the publisher does.
    uint256 public limit;
    /// The highest total that a root has been published with.
    uint256 public totalOwed;
    uint256 public totalClaimed;
    mapping(bytes32 root => RootState) public stateOf;
    /// What the publisher said that a root's leaves add up to.
    mapping(bytes32 root => uint256) public totalOf;
    mapping(address wallet => uint256) public claimed;

    event RootPublished(uint256 indexed epoch, bytes32 indexed root, uint256 total);
    event RootRevoked(bytes32 indexed root);
    event LimitSet(uint256 limit);
    event Claimed(address indexed wallet, uint256 amount, uint256 total);

    error AdminRequired();
    error InvalidProof();
    error NothingToClaim();
    error OverLimit();

    constructor(BrenToken mintedToken, address admin, address publisher, uint256 mintLimit) {
        if (admin == address(0)) revert AdminRequired();
        token = mintedToken;
        limit = mintLimit;
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
        _grantRole(PUBLISHER_ROLE, publisher);
    }

    /// Repeating it changes nothing, so a publisher in doubt can simply send it again.
    function publish(uint256 epoch, bytes32 root, uint256 total) external onlyRole(PUBLISHER_ROLE) {
        if (stateOf[root] != RootState.Unknown) return;
        if (total > limit) revert OverLimit();
        stateOf[root] = RootState.Live;
        totalOf[root] = total;
        totalOwed = Math.max(totalOwed, total);
        emit RootPublished(epoch, root, total);
    }

    /// Anyone may send a wallet's claim and pay its gas. The tokens always go to the wallet.
    function claim(address wallet, uint256 total, bytes32[] calldata proof) external {
        bytes32 leaf = keccak256(bytes.concat(keccak256(abi.encode(wallet, total))));
        if (stateOf[MerkleProof.processProofCalldata(proof, leaf)] != RootState.Live) revert InvalidProof();
        if (total <= claimed[wallet]) revert NothingToClaim();

        uint256 amount = total - claimed[wallet];
        claimed[wallet] = total;
        totalClaimed += amount;
        if (totalClaimed > Math.min(totalOwed, limit)) revert OverLimit();
        emit Claimed(wallet, amount, total);
        token.mint(wallet, amount);
    }

    /// For good: a revoked root cannot be published again.
    function revoke(bytes32 root) external onlyRole(DEFAULT_ADMIN_ROLE) {
        stateOf[root] = RootState.Revoked;
        emit RootRevoked(root);
    }

    /// A limit of 0 stops every claim until it is raised.
    function setLimit(uint256 mintLimit) external onlyRole(DEFAULT_ADMIN_ROLE) {
        limit = mintLimit;
        emit LimitSet(mintLimit);
    }
}
